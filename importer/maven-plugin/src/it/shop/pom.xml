<?xml version="1.0" encoding="UTF-8"?>
<!-- A user's project, which .ci/schemas builds outside the checkout. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.acme</groupId>
  <artifactId>shop</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.sharpxml</groupId>
      <artifactId>sharpxml-provider</artifactId>
      <version>${sharpxml.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <groupId>dev.sharpxml</groupId>
        <artifactId>sharpxml-maven-plugin</artifactId>
        <version>${sharpxml.version}</version>
        <executions>
          <execution>
            <id>schemas</id>
            <goals>
              <goal>import</goal>
            </goals>
            <configuration>
              <packageName>shop.orders</packageName>
              <packages>
                <package>urn:lines=shop.lines</package>
              </packages>
            </configuration>
          </execution>
          <execution>
            <id>assembly</id>
            <goals>
              <goal>import</goal>
            </goals>
            <configuration>
              <files>
                <file>Stock.dll</file>
              </files>
              <types>
                <type>Stock</type>
              </types>
              <packageName>shop.stock</packageName>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
