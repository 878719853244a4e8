# The distributed suite on one machine. It needs two passwords in infra/.env: see docs/deployment.md.
name: recon

x-locked-down: &locked-down
  read_only: true
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  restart: unless-stopped

x-settings: &settings
  RECON_DATABASE: Host=postgres;Database=recon;Username=recon;Password=${POSTGRES_PASSWORD:?set it in infra/.env}
  RECON_BROKER: amqp://recon:${RABBITMQ_PASSWORD:?set it in infra/.env}@rabbitmq:5672/
  RECON_WORKERS: '1'
  RECON_SHUTDOWN_GRACE: '20'
  OTEL_EXPORTER_OTLP_ENDPOINT: http://collector:4317

x-role: &role
  <<: *locked-down
  image: reconstruction-suite:0.1.0
  # Build it first: a registry's image of the same name would be a stranger's.
  pull_policy: never
  depends_on:
    collector: { condition: service_started }
    postgres: { condition: service_healthy }
    rabbitmq: { condition: service_healthy }
  tmpfs: [/tmp]
  environment: *settings
  networks: [backend]
  mem_limit: 1g
  stop_grace_period: 40s

services:
  postgres:
    image: postgres:17.10-bookworm
    volumes: ['postgres:/var/lib/postgresql/data']
    environment:
      POSTGRES_USER: recon
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in infra/.env}
    networks: [backend]
    # A process takes up to 8 connections.
    command: [postgres, -c, max_connections=200]
    restart: unless-stopped
    healthcheck:
      # Over TCP, which the server that initialises the database does not listen on.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=recon]
      interval: 5s
      start_period: 60s
    shm_size: 256m

  rabbitmq:
    image: rabbitmq:4.2.5-alpine
    volumes: ['rabbitmq:/var/lib/rabbitmq']
    environment:
      RABBITMQ_DEFAULT_USER: recon
      RABBITMQ_DEFAULT_PASS: ${RABBITMQ_PASSWORD:?set it in infra/.env}
    networks: [backend]
    restart: unless-stopped
    healthcheck:
      # Not rabbitmq-diagnostics: as root, it can create an Erlang cookie that the server cannot read.
      test: [CMD, nc, -z, 127.0.0.1, '5672']
      interval: 5s
      start_period: 60s
    # The queues are stored under the node's name.
    hostname: rabbitmq

  # Its image holds no program that could check its health. No role waits for it.
  collector:
    <<: *locked-down
    image: otel/opentelemetry-collector-contrib:0.156.0
    volumes: ['./collector.yaml:/etc/otelcol-contrib/config.yaml:ro']
    ports: ['127.0.0.1:8889:8889']
    networks: [backend, outside]
    mem_limit: 512m

  gateway:
    <<: *role
    ports: ['127.0.0.1:8080:8080']
    networks: [backend, outside]
    command: [serve, --role, gateway]
  orchestrator: { <<: *role, command: [serve, --role, orchestrator] }
  hazard: { <<: *role, command: [serve, --role, hazard], volumes: ['home:/var/lib/recon:ro'] }
  loads: { <<: *role, command: [serve, --role, loads] }
  analysis: { <<: *role, command: [serve, --role, analysis] }
  masonry: { <<: *role, command: [serve, --role, masonry] }
  timber: { <<: *role, command: [serve, --role, timber] }
  concrete: { <<: *role, command: [serve, --role, concrete] }
  steel: { <<: *role, command: [serve, --role, steel] }
  foundations: { <<: *role, command: [serve, --role, foundations] }
  cost: { <<: *role, command: [serve, --role, cost] }
  reporting: { <<: *role, command: [serve, --role, reporting] }

  # An operator's commands: docker compose run --rm recon keys create --tenant NAME
  recon:
    <<: *role
    depends_on:
      postgres: { condition: service_healthy }
    volumes: ['home:/var/lib/recon']
    command: [--help]
    restart: 'no'
    healthcheck: { disable: true }
    profiles: [tools]

networks:
  backend: { internal: true }
  outside: {}

volumes:
  home: {}
  postgres: {}
  rabbitmq: {}
