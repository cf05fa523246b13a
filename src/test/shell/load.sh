#!/usr/bin/env bash
# Measures the packaged service on loopback: request rates, batches, overload, and the loss of a replica.
# Usage: load.sh DATA_FOLDER [PART...]. Needs target/periodica.jar, wrk, nginx, curl and python3.
set -euo pipefail
cd "$(dirname "$0")/../../.."
data=$1
shift
work=$(mktemp -d)
chmod 755 "$work"
trap 'kill $(jobs -p) 2>/dev/null; wait; rm -rf "$work"' EXIT

api=http://127.0.0.1:18081/api/v1
json='Content-Type: application/json'
poisson='{"rate":0.001,"count":2,"probability":0.05}'
peak='{"model":{"transitions":[{"from":"A","to":"D","rate":0.005},{"from":"D","to":"F","rate":0.001}]},"state":"D","limits":[{"state":"F","atMost":0.1}]}'

start() { # port heap
    java "-Xmx$2" -jar target/periodica.jar --server.address=127.0.0.1 "--server.port=$1" >"$work/$1.log" 2>&1 &
    instance=$!
    for _ in $(seq 120); do
        curl -fs -o /dev/null "http://127.0.0.1:$1/actuator/health/readiness" && return
        sleep 0.5
    done
    return 1
}

stop() { kill "$@" && wait "$@" || true; }

load() { # seconds connections url body
    printf 'wrk.method="POST"\nwrk.headers["Content-Type"]="application/json"\nwrk.body=[[%s]]\n' "$4" >"$work/post.lua"
    wrk -t1 "-c$2" "-d$1" --timeout 20s --latency -s "$work/post.lua" "$3" | grep -E 'requests in|Requests/sec|99%|Non-2xx|Socket errors' | xargs
}

rates() {
    start 18081 512m
    load 15 8 $api/intervals/poisson-threshold "$poisson" >/dev/null
    load 15 8 $api/intervals/damage-peak "$peak" >/dev/null
    echo "Poisson threshold: $(load 10 8 $api/intervals/poisson-threshold "$poisson")"
    echo "damage peak:       $(load 10 8 $api/intervals/damage-peak "$peak")"
    seq 100000 | sed "s#.*#{\"id\":&,\"path\":\"/intervals/damage-peak\",\"request\":$peak}#" >"$work/batch"
    for run in warm-up measured; do
        seconds=$(curl -fs -H 'Content-Type: application/x-ndjson' --data-binary "@$work/batch" -o "$work/answers" -w '%{time_total}' $api/batch)
        echo "batch, $run: $(grep -c '"status":200' "$work/answers") lines answered in $seconds s"
    done
    stop $instance
}

overload() {
    start 18081 1g
    curl -fs -F "transitions=@$data/ctmc/cluster_64.tra.gz" -F "labels=@$data/ctmc/cluster_64.lab.gz" $api/markov/import |
        (printf '{"times":[100],"report":["below_minimum"],"model":' && cat && echo '}') >"$work/large"
    load 10 4 $api/intervals/damage-peak "$peak" >/dev/null
    clients=()
    for k in $(seq 10); do
        curl -s -o /dev/null -w '%{http_code} ' -H "$json" -X POST -T "$work/large" $api/markov/transient >"$work/status$k" &
        clients+=($!)
    done
    echo "small requests beside ten large: $(load 15 4 $api/intervals/damage-peak "$peak")"
    wait "${clients[@]}"
    echo "the large ones: $(cat "$work"/status*); out-of-memory errors: $(grep -c OutOfMemory "$work/18081.log" || true)"
    stop $instance
}

failover() {
    sed 's/periodica:8080/127.0.0.1:18081/; s/replica:8080/127.0.0.1:18082/; s/listen 8000/listen 127.0.0.1:18080/' src/deploy/nginx.conf >"$work/site.conf"
    temporary=$(for kind in client_body proxy fastcgi uwsgi scgi; do echo "${kind}_temp_path $work/$kind;"; done)
    echo "daemon off; pid $work/nginx.pid; events {} http { access_log off; $temporary include $work/site.conf; }" >"$work/nginx.conf"
    start 18081 512m
    survivor=$instance
    nginx -e "$work/nginx.log" -c "$work/nginx.conf" &
    proxy=$!
    for signal in TERM KILL; do
        start 18082 512m
        (sleep 4 && kill "-$signal" $instance) &
        echo "one of two replicas gets SIG$signal: $(load 10 8 http://127.0.0.1:18080/api/v1/intervals/damage-peak "$peak");" \
            "it had answered $(grep -c '"status":200' "$work/18082.log")"
        wait $instance 2>/dev/null || true
    done
    stop $proxy $survivor
}

for part in ${*:-rates overload failover}; do "$part"; done
