<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category level-id="rank-confidence" name="Rank Confidence" path="/community"
              description="Who ranks where, and how sure that is" icon="org/rankconfidence/knime/intervals.png"/>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/rank-confidence" factory-class="org.rankconfidence.knime.EstimatorNodeFactory"/>
    <node category-path="/community/rank-confidence" factory-class="org.rankconfidence.knime.IntervalNodeFactory"/>
    <node category-path="/community/rank-confidence" factory-class="org.rankconfidence.knime.ComparisonNodeFactory"/>
  </extension>
</plugin>
