//! A certificate and its file.

use std::path::PathBuf;
use std::sync::Arc;

use pyo3::prelude::*;

use crate::error::detached;
use crate::instance::Instance;
use crate::plan::Plan;

#[pyclass(frozen, module = "toliman._native")]
pub struct Certificate(pub Arc<toliman::Certificate>);

impl From<toliman::Certificate> for Certificate {
    fn from(certificate: toliman::Certificate) -> Self {
        Self(Arc::new(certificate))
    }
}

#[derive(IntoPyObject)]
struct SatProof {
    dimacs: String,
    lrat: String,
}

#[pymethods]
impl Certificate {
    #[staticmethod]
    fn read(py: Python<'_>, path: PathBuf) -> PyResult<Self> {
        detached(py, || toliman::Certificate::read(path)).map(Self::from)
    }

    #[staticmethod]
    fn parse(py: Python<'_>, text: &str) -> PyResult<Self> {
        detached(py, || text.parse::<toliman::Certificate>()).map(Self::from)
    }

    fn text(&self, py: Python<'_>) -> PyResult<String> {
        detached(py, || Ok(self.0.to_string()))
    }

    fn bound(&self) -> i64 {
        self.0.bound
    }

    fn checksum(&self) -> &str {
        &self.0.checksum
    }

    fn rules(&self) -> (&str, &str) {
        self.0.rules.names().into()
    }

    /// It means something only if the certificate has been verified for this instance.
    fn plan(&self, instance: &Instance) -> Plan {
        Plan::new(&instance.0, self.0.plan.clone())
    }

    fn sat_proof(&self, py: Python<'_>, instance: &Instance) -> PyResult<Option<SatProof>> {
        let texts = |proof: toliman::SatProof| SatProof { dimacs: proof.dimacs(), lrat: proof.lrat() };
        detached(py, || Ok(self.0.sat_proof(&instance.0).map(texts)))
    }
}
