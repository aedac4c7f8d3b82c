<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from dsp/levels.toml by `make generate`. -->
<DescriptionSetTemplate xmlns="http://dublincore.org/xml/dc-dsp/2008/03/31">
  <DescriptionTemplate ID="BibliographicDescriptionForElectronicResource" minOccurs="1" maxOccurs="1" standalone="yes">
    <ResourceClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_9.owl#BibliographicDescriptionForElectronicResource</ResourceClass>
    <StatementTemplate minOccurs="1" maxOccurs="1" type="nonliteral">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#titleAndStatementOfResponsibilityArea</Property>
      <NonLiteralConstraint descriptionTemplateRef="TitleAndStatementOfResponsibilityArea">
        <ValueClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#TitleAndStatementOfResponsibilityArea</ValueClass>
      </NonLiteralConstraint>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="nonliteral">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#editionArea</Property>
      <NonLiteralConstraint descriptionTemplateRef="EditionArea">
        <ValueClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#EditionArea</ValueClass>
      </NonLiteralConstraint>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="nonliteral">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_9.owl#typeAndExtentOfResourceArea</Property>
      <NonLiteralConstraint descriptionTemplateRef="TypeAndExtentOfResourceArea">
        <ValueClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_9.owl#TypeAndExtentOfResourceArea</ValueClass>
      </NonLiteralConstraint>
    </StatementTemplate>
    <StatementTemplate minOccurs="1" type="nonliteral">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#publicationProductionDistributionEtcArea</Property>
      <NonLiteralConstraint descriptionTemplateRef="PublicationProductionDistributionEtcArea">
        <ValueClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#PublicationProductionDistributionEtcArea</ValueClass>
      </NonLiteralConstraint>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="nonliteral">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#physicalDescriptionArea</Property>
      <NonLiteralConstraint descriptionTemplateRef="PhysicalDescriptionArea">
        <ValueClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#PhysicalDescriptionArea</ValueClass>
      </NonLiteralConstraint>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="nonliteral">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#seriesArea</Property>
      <NonLiteralConstraint descriptionTemplateRef="SeriesArea">
        <ValueClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#SeriesArea</ValueClass>
      </NonLiteralConstraint>
    </StatementTemplate>
  </DescriptionTemplate>
  <DescriptionTemplate ID="TitleAndStatementOfResponsibilityArea" minOccurs="1" maxOccurs="1" standalone="no">
    <ResourceClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#TitleAndStatementOfResponsibilityArea</ResourceClass>
    <StatementTemplate minOccurs="1" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#titleProper</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku pattern="\S"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#statementOfResponsibility</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
    </StatementTemplate>
  </DescriptionTemplate>
  <DescriptionTemplate ID="EditionArea" minOccurs="0" maxOccurs="1" standalone="no">
    <ResourceClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#EditionArea</ResourceClass>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#editionStatement</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
    </StatementTemplate>
  </DescriptionTemplate>
  <DescriptionTemplate ID="TypeAndExtentOfResourceArea" minOccurs="0" standalone="no">
    <ResourceClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_9.owl#TypeAndExtentOfResourceArea</ResourceClass>
    <StatementTemplate minOccurs="0" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#materialOrTypeOfResourceSpecificDetails</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_9.owl#electronicContent</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
    </StatementTemplate>
  </DescriptionTemplate>
  <DescriptionTemplate ID="PublicationProductionDistributionEtcArea" minOccurs="1" standalone="no">
    <ResourceClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#PublicationProductionDistributionEtcArea</ResourceClass>
    <StatementTemplate minOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#nameOfPublisherProducerAndOrDistributor</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku pattern="\S"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="1" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#dateOfPublicationProductionAndOrDistribution</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku pattern="\S"?>
    </StatementTemplate>
  </DescriptionTemplate>
  <DescriptionTemplate ID="PhysicalDescriptionArea" minOccurs="0" standalone="no">
    <ResourceClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#PhysicalDescriptionArea</ResourceClass>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#specificMaterialDesignationAndExtent</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
    </StatementTemplate>
  </DescriptionTemplate>
  <DescriptionTemplate ID="SeriesArea" minOccurs="0" standalone="no">
    <ResourceClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#SeriesArea</ResourceClass>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#titleProperOfSeries</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
    </StatementTemplate>
  </DescriptionTemplate>
</DescriptionSetTemplate>
