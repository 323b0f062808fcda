# Drumline with a Kafka and a PostgreSQL of its own. The three secrets come from deploy/.env: see docs/reference/install.md.
name: drumline

services:
  drumline:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    image: drumline:0.1.0
    pull_policy: build
    ports:
      - 127.0.0.1:8080:8080
    environment:
      DRUMLINE_ADMIN_TOKEN: ${DRUMLINE_ADMIN_TOKEN:?set it in deploy/.env}
      DRUMLINE_SECRET_KEY: ${DRUMLINE_SECRET_KEY:?set it in deploy/.env}
      DRUMLINE_KAFKA: kafka:9092
      DRUMLINE_DB_URL: jdbc:postgresql://postgres:5432/drumline
      DRUMLINE_DB_USER: drumline
      DRUMLINE_DB_PASSWORD: ${DRUMLINE_DB_PASSWORD:?set it in deploy/.env}
      DRUMLINE_OUTBOUND_ALLOW: ${DRUMLINE_OUTBOUND_ALLOW:-}
      DRUMLINE_TRUSTED_PROXIES: ${DRUMLINE_TRUSTED_PROXIES:-}
    volumes:
      - drumline:/var/lib/drumline
    depends_on:
      kafka:
        condition: service_healthy
      postgres:
        condition: service_healthy
    cap_drop: [ALL]
    mem_limit: 1g
    stop_grace_period: 70s
    restart: unless-stopped

  kafka:
    image: apache/kafka:4.1.1
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
    volumes:
      - kafka:/var/lib/kafka/data
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-topics.sh, --bootstrap-server, "kafka:9092", --list]
      interval: 30s
      timeout: 20s
      start_period: 1m
    stop_grace_period: 1m
    restart: unless-stopped

  postgres:
    image: postgres:17
    environment:
      POSTGRES_DB: drumline
      POSTGRES_USER: drumline
      POSTGRES_PASSWORD: ${DRUMLINE_DB_PASSWORD:?set it in deploy/.env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that the image runs while it makes the database listens on a socket only.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, drumline]
      interval: 5s
      start_period: 1m
    stop_grace_period: 1m
    restart: unless-stopped

volumes:
  drumline:
  kafka:
  postgres:
