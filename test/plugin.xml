<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/testing" factory-class="org.rankconfidence.knime.tests.SourceNodeFactory"/>
  </extension>
  <extension point="org.knime.core.DataType">
    <DataType cellClass="org.rankconfidence.knime.tests.GateCell">
      <serializer cellClass="org.rankconfidence.knime.tests.GateCell"
                  serializerClass="org.rankconfidence.knime.tests.GateCell$Serializer"/>
    </DataType>
  </extension>
</plugin>
