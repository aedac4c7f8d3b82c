<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from dsp/levels.toml by `make generate`. -->
<DescriptionSetTemplate xmlns="http://dublincore.org/xml/dc-dsp/2008/03/31">
  <DescriptionTemplate ID="BibliographicDescriptionForObject" minOccurs="1" maxOccurs="1" standalone="yes">
    <ResourceClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_10.owl#BibliographicDescriptionForObject</ResourceClass>
    <StatementTemplate minOccurs="1" maxOccurs="1" type="nonliteral">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#titleAndStatementOfResponsibilityArea</Property>
      <NonLiteralConstraint descriptionTemplateRef="TitleAndStatementOfResponsibilityArea">
        <ValueClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#TitleAndStatementOfResponsibilityArea</ValueClass>
      </NonLiteralConstraint>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="nonliteral">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#editionArea</Property>
      <NonLiteralConstraint descriptionTemplateRef="EditionArea">
        <ValueClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#EditionArea</ValueClass>
      </NonLiteralConstraint>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="nonliteral">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#materialOrTypeOfResourceSpecificArea</Property>
      <NonLiteralConstraint descriptionTemplateRef="MaterialOrTypeOfResourceSpecificArea">
        <ValueClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#MaterialOrTypeOfResourceSpecificArea</ValueClass>
      </NonLiteralConstraint>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="1" type="nonliteral">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#publicationProductionDistributionEtcArea</Property>
      <NonLiteralConstraint descriptionTemplateRef="PublicationProductionDistributionEtcArea">
        <ValueClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#PublicationProductionDistributionEtcArea</ValueClass>
      </NonLiteralConstraint>
      <?mokuroku severity="warning" evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="1" type="nonliteral">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#physicalDescriptionArea</Property>
      <NonLiteralConstraint descriptionTemplateRef="PhysicalDescriptionArea">
        <ValueClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#PhysicalDescriptionArea</ValueClass>
      </NonLiteralConstraint>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="nonliteral">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#seriesArea</Property>
      <NonLiteralConstraint descriptionTemplateRef="SeriesArea">
        <ValueClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#SeriesArea</ValueClass>
      </NonLiteralConstraint>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#noteArea</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#resourceIdentifierAndTermsOfAvailabilityArea</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
  </DescriptionTemplate>
  <DescriptionTemplate ID="TitleAndStatementOfResponsibilityArea" minOccurs="1" maxOccurs="1" standalone="no">
    <ResourceClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#TitleAndStatementOfResponsibilityArea</ResourceClass>
    <StatementTemplate minOccurs="1" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#titleProper</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku pattern="\S" evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#generalMaterialDesignation</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#parallelTitle</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#otherTitleInformation</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#statementOfResponsibility</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
  </DescriptionTemplate>
  <DescriptionTemplate ID="EditionArea" minOccurs="0" maxOccurs="1" standalone="no">
    <ResourceClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#EditionArea</ResourceClass>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#editionStatement</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#statementOfResponsibilityRelatingToTheEdition</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#additionalEditionStatement</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#statementOfResponsibilityRelatingToAnAdditionalEditionStatement</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
  </DescriptionTemplate>
  <DescriptionTemplate ID="MaterialOrTypeOfResourceSpecificArea" minOccurs="0" standalone="no">
    <ResourceClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#MaterialOrTypeOfResourceSpecificArea</ResourceClass>
    <StatementTemplate minOccurs="0" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#materialOrTypeOfResourceSpecificDetails</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_10.owl#statementOfScale</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku severity="warning" evidence="doubtful"?>
    </StatementTemplate>
  </DescriptionTemplate>
  <DescriptionTemplate ID="PublicationProductionDistributionEtcArea" minOccurs="1" standalone="no">
    <ResourceClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#PublicationProductionDistributionEtcArea</ResourceClass>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#placeOfPublicationProductionAndOrDistribution</Property>
      <?mokuroku severity="warning" evidence="doubtful"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#nameOfPublisherProducerAndOrDistributor</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku severity="warning" pattern="\S" unless="componentPart thesis unpublished" evidence="doubtful"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="1" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#dateOfPublicationProductionAndOrDistribution</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku severity="warning" pattern="\S" unless="componentPart" evidence="doubtful"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#placeOfPrintingOrManufacture</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#nameOfPrinterOrManufacturer</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#dateOfPrintingOrManufacture</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
  </DescriptionTemplate>
  <DescriptionTemplate ID="PhysicalDescriptionArea" minOccurs="1" standalone="no">
    <ResourceClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#PhysicalDescriptionArea</ResourceClass>
    <StatementTemplate minOccurs="1" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#specificMaterialDesignationAndExtent</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku pattern="\S" unless="componentPart online" evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#otherPhysicalDetails</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#dimensions</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#accompanyingMaterialStatement</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
  </DescriptionTemplate>
  <DescriptionTemplate ID="SeriesArea" minOccurs="0" standalone="no">
    <ResourceClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#SeriesArea</ResourceClass>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#titleProperOfSeries</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku expected_if="inASeries" evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#parallelTitleOfSeries</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#otherTitleInformationOfSeries</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#statementOfResponsibilityRelatingToSeries</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#issnOfSeries</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#numberingWithinSeries</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#subseries</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
  </DescriptionTemplate>
  <?mokuroku open="yes" exact="yes"?>
</DescriptionSetTemplate>
