briskjson:
  naming:
    enums: kebab-case
  read:
    unknown-members: fail
  write:
    omit: nulls
    indent: 2
  limits:
    max-document-size: 1MB
  http:
    validation-problems: true
  serializers:
    warehouse:
      naming:
        properties: snake-case
      dates:
        format: epoch-millis

server:
  address: 127.0.0.1

spring:
  application:
    name: orders
  mvc:
    problemdetails:
      enabled: true

springdoc:
  swagger-ui:
    use-root-path: true

management:
  endpoints:
    web:
      exposure:
        include: health, metrics
