<?xml version="1.0" encoding="UTF-8"?>
<!-- Logging of a device whose services share one JVM. Standard output is for results. -->
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{yyyy-MM-dd HH:mm:ss.SSS} %-5level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>

  <!-- The command reports a failed start itself, in one line. -->
  <logger name="org.springframework.boot.SpringApplication" level="off"/>
  <logger name="org.springframework.boot.diagnostics" level="off"/>
  <logger name="org.springframework.boot.web.server.reactive.context" level="error"/>

  <logger name="dev.binderemu.activity.internal.state.ProblemLog" level="${binder.problem-log-level:-inherited}"/>

  <root level="${BINDER_LOG_LEVEL:-warn}">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
