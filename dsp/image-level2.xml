<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from dsp/levels.toml by `make generate`. -->
<DescriptionSetTemplate xmlns="http://dublincore.org/xml/dc-dsp/2008/03/31">
  <DescriptionTemplate ID="BibliographicDescriptionForStillImage" minOccurs="1" maxOccurs="1" standalone="yes">
    <ResourceClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_8.owl#BibliographicDescriptionForStillImage</ResourceClass>
    <StatementTemplate minOccurs="1" type="nonliteral">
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
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#materialOrTypeOfResourceSpecificArea</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="1" type="nonliteral">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#publicationProductionDistributionEtcArea</Property>
      <NonLiteralConstraint descriptionTemplateRef="PublicationProductionDistributionEtcArea">
        <ValueClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#PublicationProductionDistributionEtcArea</ValueClass>
      </NonLiteralConstraint>
      <?mokuroku evidence="unconfirmed"?>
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
    <StatementTemplate minOccurs="0" type="nonliteral">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#noteArea</Property>
      <NonLiteralConstraint descriptionTemplateRef="NoteArea">
        <ValueClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#NoteArea</ValueClass>
      </NonLiteralConstraint>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="nonliteral">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#resourceIdentifierAndTermsOfAvailabilityArea</Property>
      <NonLiteralConstraint descriptionTemplateRef="ResourceIdentifierAndTermsOfAvailabilityArea">
        <ValueClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#ResourceIdentifierAndTermsOfAvailabilityArea</ValueClass>
      </NonLiteralConstraint>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
  </DescriptionTemplate>
  <DescriptionTemplate ID="TitleAndStatementOfResponsibilityArea" minOccurs="1" standalone="no">
    <ResourceClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#TitleAndStatementOfResponsibilityArea</ResourceClass>
    <StatementTemplate minOccurs="1" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#titleProper</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku pattern="\S" evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#generalMaterialDesignation</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#parallelTitle</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#otherTitleInformation</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="literal">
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
    <StatementTemplate minOccurs="0" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#statementOfResponsibilityRelatingToTheEdition</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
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
  <DescriptionTemplate ID="PublicationProductionDistributionEtcArea" minOccurs="1" standalone="no">
    <ResourceClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#PublicationProductionDistributionEtcArea</ResourceClass>
    <StatementTemplate minOccurs="0" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#placeOfPublicationProductionAndOrDistribution</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#nameOfPublisherProducerAndOrDistributor</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="1" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#dateOfPublicationProductionAndOrDistribution</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku pattern="\S" unless="componentPart" evidence="unconfirmed"?>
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
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#otherPhysicalDetails</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku expected_if="knownInDetail" evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="1" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#dimensions</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku pattern="\S" unless="componentPart online" evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#accompanyingMaterialStatement</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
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
    <StatementTemplate minOccurs="0" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#statementOfResponsibilityRelatingToSeries</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#issnOfSeries</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#numberingWithinSeries</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku expected_if="numberedInASeries" evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#subseries</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
  </DescriptionTemplate>
  <DescriptionTemplate ID="NoteArea" minOccurs="0" standalone="no">
    <ResourceClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#NoteArea</ResourceClass>
    <StatementTemplate minOccurs="0" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#note</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku expected_if="translation" evidence="unconfirmed"?>
    </StatementTemplate>
  </DescriptionTemplate>
  <DescriptionTemplate ID="ResourceIdentifierAndTermsOfAvailabilityArea" minOccurs="0" standalone="no">
    <ResourceClass>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#ResourceIdentifierAndTermsOfAvailabilityArea</ResourceClass>
    <StatementTemplate minOccurs="0" maxOccurs="1" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#resourceIdentifier</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" type="literal">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#qualificationToIdentifier</Property>
      <LiteralConstraint>
        <LanguageOccurrence>disallowed</LanguageOccurrence>
      </LiteralConstraint>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#keyTitle</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
    <StatementTemplate minOccurs="0" maxOccurs="0">
      <Property>http://anise.slis.tsukuba.ac.jp/terms/ncr1987_1.owl#termsOfAvailability</Property>
      <?mokuroku evidence="unconfirmed"?>
    </StatementTemplate>
  </DescriptionTemplate>
  <?mokuroku open="yes" exact="yes"?>
</DescriptionSetTemplate>
