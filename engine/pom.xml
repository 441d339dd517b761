<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.colla</groupId>
    <artifactId>colla</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>colla-engine</artifactId>
  <description>Sequence matching, the follower, the accompanist and the real-time loop.</description>

  <dependencies>
    <dependency>
      <groupId>dev.colla</groupId>
      <artifactId>colla-scores</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.lmax</groupId>
      <artifactId>disruptor</artifactId>
      <version>4.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Plants faults in the accompanist and the follower, and reports those that no test notices. -->
    <profile>
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
            <configuration>
              <targetClasses>${colla.mutated}</targetClasses>
              <targetTests>dev.colla.engine.*Test</targetTests>
              <!-- These need real time or the corpus, or are slow and test the band. -->
              <excludedTestClasses>*.Live*,*.live.*,*.SongsTest,*.ConcertosTest,*.PieceTest,*.SwapTest,*.BandTest,*.GrooveTest</excludedTestClasses>
              <mutators>NEGATE_CONDITIONALS,VOID_METHOD_CALLS</mutators>
              <timeoutConstant>1000</timeoutConstant>
              <outputFormats>CSV,HTML</outputFormats>
              <parseSurefireArgLine>false</parseSurefireArgLine>
            </configuration>
          </plugin>
        </plugins>
      </build>
      <properties>
        <colla.mutated>dev.colla.engine.accompany.*,dev.colla.engine.follow.*</colla.mutated>
      </properties>
    </profile>
  </profiles>
</project>
