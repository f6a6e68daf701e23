<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.rankconfidence</groupId>
    <artifactId>extension</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../extension</relativePath>
  </parent>

  <artifactId>org.rankconfidence.knime.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <knime.heap>1g</knime.heap>
    <knime.backend>-Dknime.tablebackend=org.knime.core.data.container.BufferedTableBackend</knime.backend>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- Otherwise Tycho insists on the bundles that META-INF/p2.inf calls optional. -->
          <dependency-resolution>
            <optionalDependencies>optional</optionalDependencies>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
          <trimStackTrace>false</trimStackTrace>
          <forkedProcessTimeoutInSeconds>3600</forkedProcessTimeoutInSeconds>
          <!-- Headless KNIME uploads usage statistics unless its global timer is off. -->
          <argLine>-Dknime.globaltimer.disable=true -Djava.awt.headless=true -ea:org.rankconfidence... -Xmx${knime.heap} ${knime.backend}</argLine>
          <systemProperties>
            <project.root>${project.basedir}/..</project.root>
            <cli.classpath>${project.basedir}/../cli/target/rankci.jar</cli.classpath>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>columnar</id>
      <activation>
        <property>
          <name>knime.columnar</name>
        </property>
      </activation>
      <properties>
        <!-- Arrow needs java.nio opened, as KNIME's own launcher does. -->
        <knime.backend>-Dknime.tablebackend=org.knime.core.data.columnar.ColumnarTableBackend --add-opens=java.base/java.nio=ALL-UNNAMED</knime.backend>
      </properties>
    </profile>
  </profiles>
</project>
