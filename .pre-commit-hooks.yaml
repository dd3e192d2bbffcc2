- id: flowproof
  name: flowproof
  description: Proves that every case of a process model can finish.
  language: node
  entry: flowproof --affected
  # Models, forms, and the config with its policy files.
  files: '(?i)\.(bpmn2?|bpmn20\.xml|pnmlx?|tapn|dmn|dmn(1\d)?\.xml|epml|form|decl)$|(^|/)\.flowproof\.ya?ml$'
  # One process reads the config and the called processes once.
  require_serial: true
  # pre-commit would hide the warnings of a run that passes.
  verbose: true
