package dev.briskjson.spi;

/** Not API: what a {@code MemberContract} can do beyond its own methods. */
public interface OpenEntries {
    /** Makes the member extension data whose entries may have the names of other members, as with Jackson's any-getter. */
    void extensionDataWithAnyNames();
}
