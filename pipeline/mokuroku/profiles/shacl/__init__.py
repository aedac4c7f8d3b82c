"""The compiler from DSP to SHACL, and the engines that run its shapes."""
