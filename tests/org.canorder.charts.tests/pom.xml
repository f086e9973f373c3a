<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.canorder</groupId>
    <artifactId>org.canorder.parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.canorder.charts.tests</artifactId>

  <dependencies>
    <dependency><groupId>org.canorder</groupId><artifactId>org.canorder.charts</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.canorder</groupId><artifactId>org.canorder.core</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.canorder</groupId><artifactId>org.canorder.optimizer</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.canorder</groupId><artifactId>org.canorder.simulator</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.canorder</groupId><artifactId>org.canorder.forecast</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version><scope>test</scope></dependency>
    <dependency><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-svggen</artifactId><version>1.19</version><scope>test</scope></dependency>
    <dependency><groupId>org.jfree</groupId><artifactId>jfreechart</artifactId><version>1.5.6</version><scope>test</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.1</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration><argLine>-Djava.awt.headless=true</argLine></configuration>
      </plugin>
    </plugins>
  </build>
</project>
