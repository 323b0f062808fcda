# Where the Ingress sends users and trackers.
apiVersion: v1
kind: Service
metadata:
  name: drumline
spec:
  selector:
    app.kubernetes.io/name: drumline
    app.kubernetes.io/component: api
  ports:
    - {name: http, port: 8080, targetPort: http}
