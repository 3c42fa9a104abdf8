# Envelope for an office. Settings go in .env: see docs/deploying.md.

x-logging: &logging
  driver: local # rotates

x-envelope: &envelope
  build:
    context: .
    args:
      EXTRAS: ${ENVELOPE_EXTRAS:-}
  env_file: .env
  environment:
    DATABASE_URL: postgres://envelope@postgres/envelope
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    REDIS_URL: redis://redis:6379/0
    ENVELOPE_SECRET_KEY: ${ENVELOPE_SECRET_KEY:?Set ENVELOPE_SECRET_KEY in .env}
    ENVELOPE_URL: ${ENVELOPE_URL:?Set ENVELOPE_URL in .env}
    ENVELOPE_LOG_LEVEL: ${ENVELOPE_LOG_LEVEL:-info}
    ENVELOPE_MAX_PROCESSES: ${ENVELOPE_MAX_PROCESSES:-2}
  volumes:
    - data:/data
  init: true
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging: *logging
  depends_on:
    web: # which migrates the database
      condition: service_healthy

services:
  web:
    <<: *envelope
    command: [envelope, serve, --host, 0.0.0.0, --port, "8000", --no-worker]
    stop_grace_period: 30s # requests under way get 15
    ports:
      - 127.0.0.1:8000:8000 # for the proxy that provides https
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/healthz')"]
      interval: 10s
      timeout: 5s
      start_period: 2m
    depends_on:
      postgres:
        condition: service_healthy
      redis:
        condition: service_healthy

  worker:
    <<: *envelope
    command: [envelope, worker]
    healthcheck:
      test: [CMD, envelope, health, worker]
      interval: 1m
    deploy:
      replicas: 2

  sweeper:
    <<: *envelope
    command: [envelope, sweep]
    healthcheck:
      test: [CMD, envelope, health, sweeper]
      interval: 1m

  postgres:
    image: postgres:15
    user: postgres
    logging: *logging
    environment:
      POSTGRES_USER: envelope
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, envelope]
      interval: 5s
      start_period: 1m
    restart: unless-stopped

  redis:
    image: redis:7
    user: redis
    logging: *logging
    command: [redis-server, --save, ""] # the database knows every run, so Redis need keep nothing
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
    restart: unless-stopped

volumes:
  data:
  postgres:
