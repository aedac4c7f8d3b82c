"""Description set profiles: DSP XML, DCTAP and 簡易DSP."""
