# Drumline's three roles on an existing Kafka and PostgreSQL. Make the Secret first: see docs/reference/install.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: drumline
resources: [api, ingest, sequencer, service.yaml]
images:
  - name: drumline
    newName: drumline
    newTag: 0.1.0
configMapGenerator:
  - name: drumline
    literals:
      - DRUMLINE_KAFKA=kafka:9092
      - DRUMLINE_DB_URL=jdbc:postgresql://postgres:5432/drumline
      - DRUMLINE_DB_USER=drumline
