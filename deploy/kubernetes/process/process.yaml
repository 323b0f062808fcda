# What the roles share. A StatefulSet, since a pod that comes back under its name gets its partitions back at once.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: drumline
spec:
  serviceName: drumline
  replicas: 2
  podManagementPolicy: Parallel
  template:
    metadata:
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
        prometheus.io/path: /q/metrics
    spec:
      automountServiceAccountToken: false
      # Or a Service named kafka would set KAFKA_PORT and the like.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 70
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        fsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: drumline
          image: drumline
          args: [serve, --host, 0.0.0.0, --data-dir, /var/lib/drumline, --roles, $(ROLE)]
          envFrom:
            - configMapRef:
                name: drumline
            - secretRef:
                name: drumline
          env:
            - name: ROLE
              valueFrom:
                fieldRef:
                  fieldPath: metadata.labels['app.kubernetes.io/component']
            - name: DRUMLINE_NODE_ID
              valueFrom:
                fieldRef:
                  fieldPath: metadata.name
            # By name, so that a missing one stops the pod: each would otherwise make a token and a key of its own.
            - name: DRUMLINE_ADMIN_TOKEN
              valueFrom:
                secretKeyRef: {name: drumline, key: DRUMLINE_ADMIN_TOKEN}
            - name: DRUMLINE_SECRET_KEY
              valueFrom:
                secretKeyRef: {name: drumline, key: DRUMLINE_SECRET_KEY}
            - name: DRUMLINE_DB_PASSWORD
              valueFrom:
                secretKeyRef: {name: drumline, key: DRUMLINE_DB_PASSWORD}
          ports:
            - name: http
              containerPort: 8080
          startupProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          # No limit on the processor: the search uses what it gets.
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: data, mountPath: /var/lib/drumline}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: data, emptyDir: {}}
        - {name: tmp, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata:
  name: drumline
spec:
  clusterIP: None
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: drumline
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {}
