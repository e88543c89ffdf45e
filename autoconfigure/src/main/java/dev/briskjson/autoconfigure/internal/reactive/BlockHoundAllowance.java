package dev.briskjson.autoconfigure.internal.reactive;

import reactor.blockhound.BlockHound;
import reactor.blockhound.integration.BlockHoundIntegration;

/** The order of a class's getters is read from its class file, once. That blocks no more than loading the class, which BlockHound allows. */
public final class BlockHoundAllowance implements BlockHoundIntegration {
    @Override
    public void applyTo(BlockHound.Builder builder) {
        builder.allowBlockingCallsInside("dev.briskjson.internal.reflection.MethodOrder", "sort");
    }
}
