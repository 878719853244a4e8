resources: [../../stage]
nameSuffix: -steel
labels:
  - { pairs: { app.kubernetes.io/component: steel }, includeSelectors: true }
