package dev.briskjson.adapters;

import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.autoconfigure.adapters.BriskJsonMessageConverter;
import dev.briskjson.autoconfigure.adapters.BriskJsonRedisSerializer;
import dev.briskjson.autoconfigure.adapters.JsonPayloads;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.data.redis.cache.RedisCacheConfiguration;
import org.springframework.data.redis.cache.RedisCacheManager;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.data.redis.serializer.RedisSerializationContext.SerializationPair;
import org.springframework.messaging.converter.MessageConverter;
import org.springframework.messaging.handler.annotation.MessageMapping;
import org.springframework.messaging.handler.annotation.SendTo;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.WebFilter;
import org.springframework.web.socket.config.annotation.EnableWebSocketMessageBroker;
import org.springframework.web.socket.config.annotation.StompEndpointRegistry;
import org.springframework.web.socket.config.annotation.WebSocketMessageBrokerConfigurer;
import reactor.core.publisher.Flux;

/** A servlet application that opts into each adapter, as the manual shows. */
@EnableAutoConfiguration
@EnableCaching
@EnableWebSocketMessageBroker
@Import({BootsCustomizers.class, Application.Api.class, Application.Archive.class})
@Configuration(proxyBeanMethods = false)
class Application {
    @Bean
    MeterRegistry meters() {
        return new SimpleMeterRegistry();
    }

    @Bean
    WebFilter idleFilter() {
        return (exchange, chain) -> chain.filter(exchange);
    }

    @Bean
    CacheManager caches(RedisConnectionFactory redis, JsonPayloads json) {
        return RedisCacheManager.builder(redis)
                .withCacheConfiguration(
                        "parcels",
                        RedisCacheConfiguration.defaultCacheConfig()
                                .serializeValuesWith(SerializationPair.fromSerializer(
                                        new BriskJsonRedisSerializer<>(json, Parcel.class))))
                .build();
    }

    @Bean
    WebSocketMessageBrokerConfigurer stomp(JsonPayloads json) {
        return new WebSocketMessageBrokerConfigurer() {
            @Override
            public void registerStompEndpoints(StompEndpointRegistry registry) {
                registry.addEndpoint("/stomp");
                registry.setPreserveReceiveOrder(true);
            }

            @Override
            public boolean configureMessageConverters(List<MessageConverter> converters) {
                converters.add(0, new BriskJsonMessageConverter(json));
                return true;
            }
        };
    }

    static class Archive {
        private final AtomicInteger lookUps = new AtomicInteger();

        @Cacheable("parcels")
        public Parcel find(String id) {
            lookUps.incrementAndGet();
            return Parcel.SENT;
        }

        public int lookUps() {
            return lookUps.get();
        }
    }

    @RestController
    static class Api {
        @GetMapping("/parcels")
        Flux<Parcel> parcels() {
            return Flux.just(Parcel.SENT);
        }

        @MessageMapping("/first")
        @SendTo("/topic/answers")
        Parcel first(List<Parcel> parcels) {
            return parcels.get(0);
        }

        @MessageMapping("/view")
        @SendTo("/topic/answers")
        @JsonView(Parcel.Public.class)
        Parcel view(Parcel parcel) {
            return parcel;
        }

        @MessageMapping("/text")
        @SendTo("/topic/answers")
        String text(String text) {
            return text;
        }
    }
}
