<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.canorder</groupId>
    <artifactId>org.canorder.parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <!-- Gives damaged files to the built product: a few hundred as a test, more by releng/benchmark. -->
  <artifactId>org.canorder.mutation</artifactId>

  <dependencies>
    <!-- Only so that the product is built first. -->
    <dependency>
      <groupId>org.canorder</groupId><artifactId>org.canorder.product</artifactId><version>${project.version}</version><type>pom</type><scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.canorder</groupId><artifactId>org.canorder.launcher</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId><version>3.24.0</version></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.1</version><scope>test</scope></dependency>
  </dependencies>
</project>
