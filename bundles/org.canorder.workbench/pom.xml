<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.canorder</groupId>
    <artifactId>org.canorder.parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.canorder.workbench</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <resources>
      <resource>
        <directory>../../examples</directory>
        <targetPath>examples</targetPath>
        <includes><include>sumerbank.inventory</include><include>sales*.csv</include></includes>
      </resource>
    </resources>
  </build>
</project>
