"""HTTP: the site with content negotiation, and the services."""
