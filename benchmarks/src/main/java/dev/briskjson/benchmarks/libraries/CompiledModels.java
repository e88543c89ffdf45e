package dev.briskjson.benchmarks.libraries;

import dev.briskjson.annotation.JsonSerializable;
import dev.briskjson.benchmarks.model.Builds;
import dev.briskjson.benchmarks.model.Canada;
import dev.briskjson.benchmarks.model.Citm;
import dev.briskjson.benchmarks.model.Order;
import dev.briskjson.benchmarks.model.People;
import dev.briskjson.benchmarks.model.Plugins;
import dev.briskjson.benchmarks.model.Twitter;

/** Has the annotation processor generate the code for the plain models. */
@JsonSerializable({Order.class, People.class, Twitter.class, Citm.class, Canada.class, Builds.class, Plugins.class})
interface CompiledModels {}
