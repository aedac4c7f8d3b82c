<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from pipeline/mokuroku/profiles/ncr/authority.py by `make generate`. -->
<DescriptionSetTemplate xmlns="http://dublincore.org/xml/dc-dsp/2008/03/31">
  <DescriptionTemplate ID="Authority" minOccurs="0" standalone="both">
    <ResourceClass>http://www.loc.gov/mads/rdf/v1#Authority</ResourceClass>
    <StatementTemplate minOccurs="1" maxOccurs="1" type="literal">
      <Property>http://www.loc.gov/mads/rdf/v1#authoritativeLabel</Property>
      <?mokuroku pattern="\S" label="標目"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="1" maxOccurs="1" type="literal">
      <Property>http://www.w3.org/2004/02/skos/core#prefLabel</Property>
      <?mokuroku pattern="\S" label="優先ラベル"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="2" type="literal">
      <Property>http://ndl.go.jp/dcndl/terms/transcription</Property>
      <LiteralConstraint>
        <LanguageOccurrence>mandatory</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku label="読み"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="literal">
      <Property>http://www.w3.org/2004/02/skos/core#altLabel</Property>
      <?mokuroku pattern="\S" label="別名"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="nonliteral">
      <Property>http://www.loc.gov/mads/rdf/v1#hasVariant</Property>
      <NonLiteralConstraint descriptionTemplateRef="Variant">
        <ValueURIOccurrence>mandatory</ValueURIOccurrence>
      </NonLiteralConstraint>
      <?mokuroku label="「を見よ」参照"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="nonliteral">
      <Property>http://xmlns.com/foaf/0.1/focus</Property>
      <NonLiteralConstraint descriptionTemplateRef="Agent">
        <ValueURIOccurrence>mandatory</ValueURIOccurrence>
      </NonLiteralConstraint>
      <?mokuroku label="実体"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="nonliteral">
      <Property>http://www.loc.gov/mads/rdf/v1#identifiesRWO</Property>
      <NonLiteralConstraint descriptionTemplateRef="Agent">
        <ValueURIOccurrence>mandatory</ValueURIOccurrence>
      </NonLiteralConstraint>
      <?mokuroku label="実体"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="nonliteral">
      <Property>http://www.loc.gov/mads/rdf/v1#hasSource</Property>
      <NonLiteralConstraint descriptionTemplateRef="Source">
        <ValueURIOccurrence>mandatory</ValueURIOccurrence>
      </NonLiteralConstraint>
      <?mokuroku label="出典"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="1" maxOccurs="1" type="nonliteral">
      <Property>http://www.loc.gov/mads/rdf/v1#adminMetadata</Property>
      <NonLiteralConstraint descriptionTemplateRef="Record">
        <ValueURIOccurrence>mandatory</ValueURIOccurrence>
      </NonLiteralConstraint>
      <?mokuroku label="レコード"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://purl.org/dc/terms/source</Property>
      <?mokuroku pattern="\S" label="件名標目表"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="literal">
      <Property>http://www.w3.org/2004/02/skos/core#note</Property>
      <?mokuroku pattern="\S" label="注記"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="literal">
      <Property>http://www.w3.org/2004/02/skos/core#historyNote</Property>
      <?mokuroku pattern="\S" label="注記"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="literal">
      <Property>http://www.w3.org/2004/02/skos/core#changeNote</Property>
      <?mokuroku pattern="\S" label="注記"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="literal">
      <Property>http://www.w3.org/2004/02/skos/core#editorialNote</Property>
      <?mokuroku pattern="\S" label="注記"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="nonliteral">
      <Property>http://www.w3.org/2004/02/skos/core#exactMatch</Property>
      <NonLiteralConstraint>
        <ValueURIOccurrence>mandatory</ValueURIOccurrence>
      </NonLiteralConstraint>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="nonliteral">
      <Property>http://www.w3.org/2004/02/skos/core#related</Property>
      <NonLiteralConstraint>
        <ValueURIOccurrence>mandatory</ValueURIOccurrence>
      </NonLiteralConstraint>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="nonliteral">
      <Property>http://www.w3.org/2004/02/skos/core#broader</Property>
      <NonLiteralConstraint>
        <ValueURIOccurrence>mandatory</ValueURIOccurrence>
      </NonLiteralConstraint>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="nonliteral">
      <Property>http://www.w3.org/2004/02/skos/core#narrower</Property>
      <NonLiteralConstraint>
        <ValueURIOccurrence>mandatory</ValueURIOccurrence>
      </NonLiteralConstraint>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="nonliteral">
      <Property>http://www.w3.org/2004/02/skos/core#relatedMatch</Property>
      <NonLiteralConstraint>
        <ValueURIOccurrence>mandatory</ValueURIOccurrence>
      </NonLiteralConstraint>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="nonliteral">
      <Property>http://www.loc.gov/mads/rdf/v1#hasEarlierEstablishedForm</Property>
      <NonLiteralConstraint>
        <ValueURIOccurrence>mandatory</ValueURIOccurrence>
      </NonLiteralConstraint>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="nonliteral">
      <Property>http://www.loc.gov/mads/rdf/v1#hasLaterEstablishedForm</Property>
      <NonLiteralConstraint>
        <ValueURIOccurrence>mandatory</ValueURIOccurrence>
      </NonLiteralConstraint>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="nonliteral">
      <Property>http://www.loc.gov/mads/rdf/v1#see</Property>
      <NonLiteralConstraint>
        <ValueURIOccurrence>mandatory</ValueURIOccurrence>
      </NonLiteralConstraint>
    </StatementTemplate>
  </DescriptionTemplate>
  <DescriptionTemplate ID="Variant" minOccurs="0" standalone="no">
    <ResourceClass>http://www.loc.gov/mads/rdf/v1#Variant</ResourceClass>
    <StatementTemplate minOccurs="1" maxOccurs="1" type="literal">
      <Property>http://www.loc.gov/mads/rdf/v1#variantLabel</Property>
      <?mokuroku pattern="\S" label="参照形"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="2" type="literal">
      <Property>http://ndl.go.jp/dcndl/terms/transcription</Property>
      <LiteralConstraint>
        <LanguageOccurrence>mandatory</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku label="読み"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://purl.org/dc/terms/description</Property>
      <?mokuroku pattern="\S" label="種類"?>
    </StatementTemplate>
  </DescriptionTemplate>
  <DescriptionTemplate ID="Agent" minOccurs="0" standalone="no">
    <ResourceClass>http://www.loc.gov/mads/rdf/v1#RWO</ResourceClass>
    <StatementTemplate minOccurs="1" maxOccurs="1" type="literal">
      <Property>http://xmlns.com/foaf/0.1/name</Property>
      <?mokuroku pattern="\S" label="名称"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://xmlns.com/foaf/0.1/familyName</Property>
      <?mokuroku pattern="\S" label="姓"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://xmlns.com/foaf/0.1/givenName</Property>
      <?mokuroku pattern="\S" label="名"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="2" type="literal">
      <Property>http://ndl.go.jp/dcndl/terms/transcription</Property>
      <LiteralConstraint>
        <LanguageOccurrence>mandatory</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku label="読み"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://purl.org/dc/terms/date</Property>
      <?mokuroku pattern="\S" label="付記事項の年"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://www.loc.gov/mads/rdf/v1#birthDate</Property>
      <?mokuroku pattern="\S" label="生年"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://www.loc.gov/mads/rdf/v1#deathDate</Property>
      <?mokuroku pattern="\S" label="没年"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="nonliteral">
      <Property>http://www.w3.org/2002/07/owl#sameAs</Property>
      <NonLiteralConstraint>
        <ValueURIOccurrence>mandatory</ValueURIOccurrence>
      </NonLiteralConstraint>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="nonliteral">
      <Property>http://xmlns.com/foaf/0.1/isPrimaryTopicOf</Property>
      <NonLiteralConstraint>
        <ValueURIOccurrence>mandatory</ValueURIOccurrence>
      </NonLiteralConstraint>
    </StatementTemplate>
  </DescriptionTemplate>
  <DescriptionTemplate ID="Source" minOccurs="0" standalone="no">
    <ResourceClass>http://www.loc.gov/mads/rdf/v1#Source</ResourceClass>
    <StatementTemplate minOccurs="1" maxOccurs="1" type="literal">
      <Property>http://www.loc.gov/mads/rdf/v1#citationNote</Property>
      <?mokuroku pattern="\S" label="出典"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://www.loc.gov/mads/rdf/v1#citationSource</Property>
      <?mokuroku pattern="\S" label="資料のタイトル"?>
    </StatementTemplate>
  </DescriptionTemplate>
  <DescriptionTemplate ID="Record" minOccurs="0" standalone="no">
    <ResourceClass>http://xmlns.com/foaf/0.1/Document</ResourceClass>
    <StatementTemplate minOccurs="1" maxOccurs="1" type="literal">
      <Property>http://purl.org/dc/terms/identifier</Property>
      <?mokuroku pattern="\S" label="典拠番号"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://purl.org/dc/terms/creator</Property>
      <?mokuroku pattern="\S" label="作成機関"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://purl.org/dc/terms/created</Property>
      <?mokuroku value_severity="warning" pattern="^[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])" label="作成日"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://purl.org/dc/terms/modified</Property>
      <?mokuroku value_severity="warning" pattern="^[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])" label="更新日"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="literal">
      <Property>http://ndl.go.jp/dcndl/terms/catalogingRule</Property>
      <?mokuroku pattern="\S" label="目録規則"?>
    </StatementTemplate>
  </DescriptionTemplate>
  <?mokuroku open="yes"?>
</DescriptionSetTemplate>
