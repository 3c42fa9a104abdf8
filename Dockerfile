FROM python:3.12-slim

ENV ENVELOPE_HOME=/data ENVELOPE_MAX_PROCESSES=2 PYTHONUNBUFFERED=1 PIP_NO_CACHE_DIR=1
# For names in Chinese, Japanese and Korean in PDF reports.
RUN apt-get update && apt-get install --yes --no-install-recommends fonts-noto-cjk && rm -rf /var/lib/apt/lists/*
WORKDIR /source
COPY requirements.txt .
RUN pip install --requirement requirements.txt

# EXTRAS=[ifc] adds the IFC reader.
ARG EXTRAS=""
COPY . .
RUN pip install --constraint requirements.txt ".${EXTRAS}" \
    && useradd --uid 1000 --create-home envelope \
    && install --directory --owner envelope --mode 700 /data

USER envelope
WORKDIR /data
VOLUME /data
EXPOSE 8000
CMD ["envelope", "serve", "--host", "0.0.0.0"]
