# From the top of the checkout: docker build -f deploy/Dockerfile -t drumline:0.1.0 .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn -B -ntp -Dquick -Prelease clean package
RUN mkdir /opt/drumline && tar -xzf deploy/target/release/drumline-*.tar.gz -C /opt/drumline --strip-components 1

FROM eclipse-temurin:17-jre-noble
# The embedded PostgreSQL needs a user with a name, and Kubernetes needs its number.
RUN useradd --uid 10001 --user-group --no-create-home --home-dir /var/lib/drumline drumline \
    && install -d -o drumline -g drumline -m 700 /var/lib/drumline
COPY --from=build /opt/drumline /opt/drumline
ENV PATH=/opt/drumline/bin:$PATH
USER 10001
WORKDIR /var/lib/drumline
VOLUME /var/lib/drumline
EXPOSE 8080
HEALTHCHECK --start-period=2m CMD ["wget", "-q", "-O", "/dev/null", "http://127.0.0.1:8080/q/health/ready"]
ENTRYPOINT ["drumline"]
CMD ["serve", "--host", "0.0.0.0", "--data-dir", "/var/lib/drumline"]
