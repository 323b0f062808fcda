apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [process.yaml]
labels:
  - includeSelectors: true
    pairs:
      app.kubernetes.io/name: drumline
