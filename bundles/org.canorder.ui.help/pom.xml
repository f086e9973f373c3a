<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.canorder</groupId>
    <artifactId>org.canorder.parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.canorder.ui.help</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <resources>
      <resource>
        <directory>../..</directory>
        <targetPath>manual</targetPath>
        <includes>
          <include>README.md</include>
          <include>docs/*.md</include>
          <include>docs/images/**</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
