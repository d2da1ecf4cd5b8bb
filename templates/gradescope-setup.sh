#!/usr/bin/env bash
# Gradescope runs this once, as root, to build the autograder's image.
set -euo pipefail
source=$(cd "$(dirname "$0")" && pwd)

apt-get update
apt-get install -y ca-certificates curl libicu-dev util-linux
curl -sSL https://dot.net/v1/dotnet-install.sh | bash -s -- --channel 10.0 --install-dir /opt/dotnet

export FINCOURSE_HOME=/opt/fincourse
/opt/dotnet/dotnet "$source/tool/fincourse.dll" setup
chmod -R a+rX /opt/dotnet /opt/fincourse
