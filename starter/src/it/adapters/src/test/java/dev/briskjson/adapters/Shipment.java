package dev.briskjson.adapters;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.List;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

@Entity
class Shipment {
    @Id
    long id;

    @JdbcTypeCode(SqlTypes.JSON)
    List<Parcel> parcels;

    protected Shipment() {}

    Shipment(long id, List<Parcel> parcels) {
        this.id = id;
        this.parcels = parcels;
    }
}
