"""Times one piece of work in graph-tool or igraph, and prints {"ms": ..., "check": ...}.

    peers.py WORK REPEATS [LINKS_FILE]
"""

import json
import sys
import time

NODES = 100_000


def graph_tool_cascade():
    import graph_tool.all as gt
    import numpy as np

    gt.openmp_set_num_threads(1)
    graph = gt.Graph(directed=False)
    graph.add_vertex(NODES)
    graph.add_edge_list(np.loadtxt(sys.argv[3], dtype=int)[:, :2])
    start = graph.new_vp("int32_t")
    weights = graph.new_ep("double", val=1)
    # A heavy loop keeps each seed node active, which the model would not do by itself.
    for node in np.random.default_rng(1).choice(NODES, NODES // 1000, replace=False):
        start[node] = 1
        weights[graph.add_edge(node, node)] = 1e6

    def run():
        state = gt.BinaryThresholdState(graph, w=weights, h=0.2, s=start.copy())
        # Stopping at the first sweep without a change is early, which favours the peer.
        while state.iterate_async(niter=NODES) > 0:
            pass
        return float(state.get_state().a.mean())

    return run


def igraph_erdos_renyi():
    import igraph

    return lambda: igraph.Graph.Erdos_Renyi(n=NODES, m=250_000).ecount()


def igraph_scale_free():
    import igraph

    return lambda: igraph.Graph.Static_Power_Law(
        NODES, 250_000, 2.5, finite_size_correction=False
    ).ecount()


def igraph_triangles():
    import igraph

    with open(sys.argv[3]) as lines:
        graph = igraph.Graph([tuple(map(int, line.split()[:2])) for line in lines])
    # igraph has no signed census. This is its fastest count of triangles, which ignores signs.
    return graph.transitivity_undirected


works = [graph_tool_cascade, igraph_erdos_renyi, igraph_scale_free, igraph_triangles]
work = {each.__name__: each for each in works}[sys.argv[1]]()
repeats = int(sys.argv[2])
work()
started = time.perf_counter()
for _ in range(repeats):
    check = work()
print(json.dumps({"ms": 1000 * (time.perf_counter() - started) / repeats, "check": check}))
