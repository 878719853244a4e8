# Build on this from an overlay of your own, which names your image: see docs/deployment.md.
namespace: recon
resources:
  - namespace.yaml
  - network-policies.yaml
  - broker-login.yaml
  - roles/gateway
  - roles/orchestrator
  - roles/hazard
  - roles/loads
  - roles/analysis
  - roles/masonry
  - roles/timber
  - roles/concrete
  - roles/steel
  - roles/foundations
  - roles/cost
  - roles/reporting
configMapGenerator:
  # Its name carries a hash of its content, so a changed setting restarts the pods.
  - name: recon-settings
    literals:
      - RECON_WORKERS=1
      - RECON_TENANT_RUNS=8
      - RECON_SHUTDOWN_GRACE=20
