# Copy to .gitlab-ci.yml in the repository of your calculations, and add a pipeline schedule. It expects cases/,
# baseline/ and cards/ there, and a CI variable LOADCASE_GIT with the URL of loadcase's repository.
stages: [build, compute, merge]

default:
  image: rust:1

build:
  stage: build
  cache:
    key: loadcase
    paths: [tool]
  script:
    - cargo install --locked --git "$LOADCASE_GIT" --root tool loadcase
  artifacts:
    paths: [tool/bin]

shard:
  stage: compute
  parallel: 4
  script:
    # A failed check exits with 1, and is for the merge to judge.
    - tool/bin/loadcase run cases --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --out "shards/$CI_NODE_INDEX" || [ $? -eq 1 ]
  artifacts:
    when: always
    paths: [shards]
    expire_in: 2 days

merge:
  stage: merge
  when: always
  script:
    - tool/bin/loadcase merge shards/* --out out --baseline baseline --cards cards --bundle
  artifacts:
    when: always
    paths: [out, cards]
    reports:
      junit: out/junit.xml
