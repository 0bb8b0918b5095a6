#!/usr/bin/env bash
# Gradescope runs this once, as root, when it builds the autograder's image.
set -euo pipefail

# Add whatever your students' servers need, such as nodejs or racket.
apt-get update
DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends openjdk-17-jre-headless python3

# A submission runs as this user, so that it cannot write its own results.
id student >/dev/null 2>&1 || useradd --create-home student
