"""Keys for tests, made with the cryptography package alone, as a laboratory's own would be made elsewhere."""

from datetime import UTC, datetime, timedelta
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12

import campaign

PASSWORD = "invented for tests"
USAGES = (
    *("digital_signature", "content_commitment", "key_encipherment", "data_encipherment", "key_agreement"),
    *("key_cert_sign", "crl_sign", "encipher_only", "decipher_only"),
)


class OwnKey:
    """Writes NAME.p12, NAME.pem and NAME.key. It is valid from yesterday, for so many `days` from now."""

    def __init__(
        self,
        name,
        *,
        issuer=None,
        authority=False,
        days=30,
        usage=None,
        purposes=(),
        rsa_bits=None,
        named_as=x509.NameOID.COMMON_NAME,
    ):
        self.name, now = name, datetime.now(UTC)
        self.secret = rsa.generate_private_key(65537, rsa_bits) if rsa_bits else ec.generate_private_key(ec.SECP256R1())
        self.subject = x509.Name([x509.NameAttribute(named_as, name)])
        builder = (
            x509.CertificateBuilder()
            .subject_name(self.subject)
            .issuer_name((issuer or self).subject)
            .public_key(self.secret.public_key())
            .serial_number(x509.random_serial_number())
            .not_valid_before(now - timedelta(days=1))
            .not_valid_after(now + timedelta(days=days))
            .add_extension(x509.BasicConstraints(ca=authority, path_length=None), critical=True)
        )
        # Nothing listens there. A check that fetched anything would try.
        revocations = x509.DistributionPoint([x509.UniformResourceIdentifier("http://127.0.0.1:9/")], None, None, None)
        builder = builder.add_extension(x509.CRLDistributionPoints([revocations]), critical=False)
        if usage:
            usages = {name: name == usage for name in USAGES}
            builder = builder.add_extension(x509.KeyUsage(**usages), critical=True)
        if purposes:
            builder = builder.add_extension(x509.ExtendedKeyUsage(map(x509.ObjectIdentifier, purposes)), critical=False)
        self.identity = builder.sign((issuer or self).secret, hashes.SHA256())
        Path(f"{name}.key").write_bytes(
            self.secret.private_bytes(
                serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
            )
        )
        lock = serialization.BestAvailableEncryption(PASSWORD.encode())
        chain = [issuer.identity] if issuer else None
        Path(f"{name}.p12").write_bytes(
            pkcs12.serialize_key_and_certificates(None, self.secret, self.identity, chain, lock)
        )
        Path(f"{name}.pem").write_bytes(self.identity.public_bytes(serialization.Encoding.PEM))

    def load(self):
        return campaign.load_key(f"{self.name}.p12", PASSWORD)
