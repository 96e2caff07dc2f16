package org.hres.study;

/** A service that does runs on other machines. The Spark module provides it. */
public interface Cluster {
    /** Connects to the cluster that has a master's address. */
    Workers connect(String master, Shipment shipment);
}
