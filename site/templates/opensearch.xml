<?xml version="1.0" encoding="UTF-8"?>
<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
<ShortName>{{ site_name[:16] }}</ShortName>
<Description>{{ site_name }}</Description>
<InputEncoding>UTF-8</InputEncoding>
<Url type="text/html" template="{{ server_uri or base }}search.html?q={searchTerms}&amp;page={startPage?}"/>
{% if has_services %}
<Url type="application/json" template="{{ server_uri or base }}search?format=json&amp;q={searchTerms}&amp;page={startPage?}"/>
{% endif %}
</OpenSearchDescription>
