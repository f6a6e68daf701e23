<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="rank-confidence" label="Rank Confidence">
    <description>Who ranks where, and how sure that is.</description>
  </category-def>
  <feature id="org.rankconfidence.feature">
    <category name="rank-confidence"/>
  </feature>
  <category-def name="sources" label="Sources"/>
  <feature id="org.rankconfidence.feature.source">
    <category name="sources"/>
  </feature>
  <!-- Carried, but not pinned by the feature: a KNIME that has Commons Math keeps its own copy. -->
  <bundle id="org.apache.commons.math3"/>
</site>
