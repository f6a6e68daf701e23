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

  <artifactId>org.rankconfidence.knime</artifactId>
  <packaging>eclipse-plugin</packaging>

  <!-- For the compiler only. The bundle's own dependencies are in its manifest. -->
  <dependencies>
    <dependency>
      <groupId>com.google.errorprone</groupId>
      <artifactId>error_prone_core</artifactId>
      <version>2.42.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.uber.nullaway</groupId>
      <artifactId>nullaway</artifactId>
      <version>0.12.10</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>..</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>provided</includeScope>
              <silent>true</silent>
              <outputProperty>checkers.path</outputProperty>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The engine's checks, which need javac in place of Tycho's own compiler. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <compilerId>javac</compilerId>
          <showWarnings>true</showWarnings>
          <compilerArgs>
            <!-- The classfile and path warnings are about KNIME's own jars. -->
            <arg>-Xlint:all,-processing,-classfile,-path</arg>
            <arg>-Werror</arg>
            <arg>-processorpath</arg>
            <arg>${checkers.path}</arg>
            <arg>-XDcompilePolicy=simple</arg>
            <arg>--should-stop=ifError=FLOW</arg>
            <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.rankconfidence</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
