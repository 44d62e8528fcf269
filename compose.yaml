# The site on port 8000 of this host, for an HTTPS proxy to stand in front of. See docs/deployment.md.
services:
  site:
    build: .
    restart: unless-stopped
    ports: ["127.0.0.1:8000:8000"]
    environment:
      AREALAMBERT_URL: ${AREALAMBERT_URL:-http://localhost:8000}
      AREALAMBERT_PROXIES: ${AREALAMBERT_PROXIES:-0}
      AREALAMBERT_ESRI_KEY: ${AREALAMBERT_ESRI_KEY:-}
      DATABASE_URL: postgres://arealambert:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to letters and digits}@database/arealambert
      REDIS_URL: redis://redis
      WEB_CONCURRENCY: ${WEB_CONCURRENCY:-4}
    volumes: ["site:/data"]
    depends_on:
      database: { condition: service_healthy }
      redis: { condition: service_started }
  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: arealambert
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "arealambert"]
      interval: 2s
      retries: 30
  redis:
    image: redis:7
    restart: unless-stopped
    command: ["redis-server", "--save", ""]

volumes:
  site:
  database:
