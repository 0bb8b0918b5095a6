package froggy.hop;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;

/** Looks up a DNS name, and may block. */
public interface Resolver {
    Resolver SYSTEM = name -> List.of(InetAddress.getAllByName(name));

    List<InetAddress> resolve(String name) throws UnknownHostException;
}
