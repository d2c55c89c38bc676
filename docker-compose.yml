# A whole device, one service to a container, and two Spring applications that call each other. See docs/guides/docker.md.

x-container: &container
  image: binder-emulator:0.1.0
  pull_policy: never
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-service: &service
  <<: *container
  volumes:
    - home:/var/lib/binder
    - memory:/var/lib/binder-memory

x-environment: &environment
  BINDER_ADDRESS: 0.0.0.0
  # A container that starts again may have a new address, which Java would not look up for 30 seconds.
  BINDER_JAVA_OPTS: -Dsun.net.inetaddr.ttl=1 -Dsun.net.inetaddr.negative.ttl=1
  # All is on one host, so an app that is frozen or held by a debugger is not taken for dead.
  BINDER_SILENCE_TIMEOUT: 30000m

x-driver-environment: &driver-environment
  <<: *environment
  BINDER_DRIVER_GUESTS: "true"
  BINDER_DRIVER_SHARED_MEMORY_PATH: /var/lib/binder-memory

x-health: &health
  interval: 5s
  timeout: 30s
  retries: 3
  start_period: 3m

# The examples are guests. They have neither the secret nor the shared memory.
x-example: &example
  <<: *container
  environment:
    BINDER_ENDPOINT: driver-binder:7701
    EXAMPLE_READY_FILE: /tmp/ready
    JDK_JAVA_OPTIONS: >-
      -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dsun.net.inetaddr.ttl=1 -Dsun.net.inetaddr.negative.ttl=1
  # A container that was killed starts again with an empty one.
  tmpfs: ["/tmp:mode=1777"]
  healthcheck:
    <<: *health
    test: ["CMD-SHELL", "[ -f /tmp/ready ]"]
  depends_on:
    servicemanager-binder: {condition: service_healthy}

services:
  driver-binder:
    <<: *service
    # The one build, whose image all the others use.
    build:
      context: .
      args: [BUILD_IMAGE, BASE_IMAGE, PREBUILT]
    command: binder serve driver --binder.context=binder --binder.advertised-host=driver-binder
    environment: *driver-environment
    ports: ["127.0.0.1:7701:7701", "127.0.0.1:7721:7721"]
    healthcheck:
      <<: *health
      test: [CMD, sh, /opt/binder/lib/healthy.sh, "7721"]

  driver-hwbinder:
    <<: *service
    command: binder serve driver --binder.context=hwbinder --binder.advertised-host=driver-hwbinder
    environment: *driver-environment
    ports: ["127.0.0.1:7702:7702", "127.0.0.1:7722:7722"]
    healthcheck:
      <<: *health
      test: [CMD, sh, /opt/binder/lib/healthy.sh, "7722"]

  driver-vndbinder:
    <<: *service
    command: binder serve driver --binder.context=vndbinder --binder.advertised-host=driver-vndbinder
    environment: *driver-environment
    ports: ["127.0.0.1:7703:7703", "127.0.0.1:7723:7723"]
    healthcheck:
      <<: *health
      test: [CMD, sh, /opt/binder/lib/healthy.sh, "7723"]

  servicemanager-binder:
    <<: *service
    command: binder serve servicemanager --binder.context=binder --binder.advertised-host=servicemanager-binder
    environment: *environment
    healthcheck:
      <<: *health
      test: [CMD, sh, /opt/binder/lib/healthy.sh, "7731"]
    depends_on:
      driver-binder: {condition: service_healthy}

  servicemanager-hwbinder:
    <<: *service
    command: binder serve servicemanager --binder.context=hwbinder --binder.advertised-host=servicemanager-hwbinder
    environment: *environment
    healthcheck:
      <<: *health
      test: [CMD, sh, /opt/binder/lib/healthy.sh, "7732"]
    depends_on:
      driver-hwbinder: {condition: service_healthy}

  servicemanager-vndbinder:
    <<: *service
    command: binder serve servicemanager --binder.context=vndbinder --binder.advertised-host=servicemanager-vndbinder
    environment: *environment
    healthcheck:
      <<: *health
      test: [CMD, sh, /opt/binder/lib/healthy.sh, "7733"]
    depends_on:
      driver-vndbinder: {condition: service_healthy}

  zygote:
    <<: *service
    command: binder serve zygote --binder.advertised-host=zygote
    environment: *environment
    ports: ["127.0.0.1:7711:7711"]
    # It reaps what killed apps leave behind.
    init: true
    healthcheck:
      <<: *health
      test: [CMD, sh, /opt/binder/lib/healthy.sh, "7711"]
    depends_on:
      servicemanager-binder: {condition: service_healthy}
      servicemanager-hwbinder: {condition: service_healthy}
      servicemanager-vndbinder: {condition: service_healthy}

  activity:
    <<: *service
    command: binder serve activity --binder.advertised-host=activity
    environment: *environment
    healthcheck:
      <<: *health
      test: [CMD, sh, /opt/binder/lib/healthy.sh, "7741"]
    depends_on:
      servicemanager-binder: {condition: service_healthy}

  warehouse:
    <<: *example
    command: java -cp /opt/examples/examples-spring.jar dev.binderemu.examples.spring.warehouse.WarehouseApplication

  shop:
    <<: *example
    command: java -cp /opt/examples/examples-spring.jar dev.binderemu.examples.spring.shop.ShopApplication

volumes:
  # The device's folder. The first driver to start makes the secret in it.
  home:
  memory:
    driver_opts:
      type: tmpfs
      device: tmpfs
      o: uid=10001,gid=10001,mode=0700,size=1g
