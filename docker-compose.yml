# "docker compose up" runs one instance on port 8080.
# "docker compose --profile replicas up" adds a second, and nginx before both on port 8000.
x-instance: &instance
  build: .
  mem_limit: 1536m
  read_only: true
  volumes: [/tmp]
  stop_grace_period: 90s
  healthcheck:
    test: [CMD, curl, -fsS, "http://localhost:8080/actuator/health/readiness"]
    interval: 10s
    timeout: 3s
    start_period: 30s

services:
  periodica:
    <<: *instance
    ports: ["127.0.0.1:8080:8080"]

  replica:
    <<: *instance
    profiles: [replicas]

  nginx:
    image: nginx:1.28-alpine
    profiles: [replicas]
    ports: ["127.0.0.1:8000:8000"]
    volumes: ["./src/deploy/nginx.conf:/etc/nginx/conf.d/default.conf:ro"]
    depends_on:
      periodica: {condition: service_healthy}
      replica: {condition: service_healthy}
