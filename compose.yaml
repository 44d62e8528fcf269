# The site on port 8000 of this host, for an HTTPS proxy to stand in front of. See docs/deployment.md.
services:
  site:
    build: .
    restart: unless-stopped
    ports: ["127.0.0.1:8000:8000"]
    environment:
      AREALAMBERT_DATA_DIR: /data
      DATABASE_URL: postgres://arealambert:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to letters and digits}@database/arealambert
      REDIS_URL: redis://redis
      WEB_CONCURRENCY: ${WEB_CONCURRENCY:-4}
      # A name with no value comes from the shell or from .env. Unset, it keeps its default; empty, it stays empty.
      AREALAMBERT_CAR_SEARCHES_PER_MINUTE:
      AREALAMBERT_CAR_SECONDS:
      AREALAMBERT_CAR_SERVICE:
      AREALAMBERT_CONTACT:
      AREALAMBERT_DATABASE_POOL:
      AREALAMBERT_DEBUG:
      AREALAMBERT_ESRI_KEY:
      AREALAMBERT_GEOCODER:
      AREALAMBERT_HEAVY_MEMORY_MB:
      AREALAMBERT_HEAVY_SECONDS:
      AREALAMBERT_HEAVY_WORKERS:
      AREALAMBERT_HOSTS:
      AREALAMBERT_HSTS_WHOLE_DOMAIN:
      AREALAMBERT_IMPORTS_PER_MINUTE:
      AREALAMBERT_IMPORT_MEMORY_MB:
      AREALAMBERT_IMPORT_SECONDS:
      AREALAMBERT_LABEL_CREDIT:
      AREALAMBERT_LABEL_TILES:
      AREALAMBERT_LABEL_ZOOM:
      AREALAMBERT_LANGUAGE:
      AREALAMBERT_LAN_HOST:
      AREALAMBERT_LOOK_SECONDS:
      AREALAMBERT_MAX_ARCHIVE_DEPTH:
      AREALAMBERT_MAX_BODY_MB:
      AREALAMBERT_MAX_PARCELS:
      AREALAMBERT_MAX_UNPACKED_MB:
      AREALAMBERT_MAX_VERTICES:
      AREALAMBERT_NEW_PARCELS_PER_HOUR:
      AREALAMBERT_NEW_ROOMS_PER_HOUR:
      AREALAMBERT_PROXIES:
      AREALAMBERT_ROOM_HOURS:
      AREALAMBERT_ROOM_PUPILS:
      AREALAMBERT_SATELLITE_CREDIT:
      AREALAMBERT_SATELLITE_TILES:
      AREALAMBERT_SATELLITE_ZOOM:
      AREALAMBERT_SAVES_PER_MINUTE:
      AREALAMBERT_SECRET_KEY:
      AREALAMBERT_SOCKETS_PER_MINUTE:
      AREALAMBERT_STREET_CREDIT:
      AREALAMBERT_STREET_TILES:
      AREALAMBERT_STREET_ZOOM:
      AREALAMBERT_UNDELETE_DAYS:
      AREALAMBERT_URL:
      AREALAMBERT_WRONG_CODES_PER_MINUTE:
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
