# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Finds the shortest round trip in a town, and draws it to road_network.svg."""

import math

import matplotlib.pyplot as plt
import networkx as nx

import boost_girth as bg

places = {  # Kilometres east and north.
    "Station": (0.0, 1.0), "Market": (1.0, 1.0), "Hall": (1.3, 1.3),
    "Tower": (1.7, 1.2), "Bridge": (1.7, 0.8), "Library": (1.3, 0.7),
    "Mill": (1.0, -0.1), "Park": (2.7, 0.3), "School": (2.7, 1.7),
    "Harbour": (0.7, 2.1),
}  # fmt: skip
town = nx.Graph()
nx.add_cycle(town, ["Station", "Mill", "Park", "School", "Harbour"])
nx.add_path(town, ["Station", "Market", "Hall", "Tower", "School"])
nx.add_path(town, ["Harbour", "Market", "Library", "Bridge", "Park"])
town.add_edges_from([("Tower", "Bridge"), ("Library", "Mill")])
for u, v, road in town.edges(data=True):
    road["km"] = math.dist(places[u], places[v])

print("fewest roads:", bg.exact_girth(town).length)
found = bg.exact_girth(town, weight="km")
print(f"shortest: {found.length:.2f} km, by {', '.join(sorted(found.cycle))}")

nx.draw(town, places, node_color="white", edge_color="grey", node_size=900)
nx.draw_networkx_edges(town, places, found.edges, edge_color="crimson", width=4)
nx.draw_networkx_labels(town, places, font_size=9)
plt.savefig("road_network.svg", bbox_inches="tight")
