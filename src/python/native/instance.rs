//! An instance, and its numbers as arrays.

use std::path::PathBuf;

use numpy::PyArray1;
use pyo3::prelude::*;

use crate::error::detached;
use crate::settings::Ingredients;

#[pyclass(frozen, module = "toliman._native")]
pub struct Instance(pub toliman::Instance);

#[derive(FromPyObject)]
pub struct GivenObject {
    id: String,
    production: u32,
    transport: u32,
    needs: Vec<String>,
}

#[derive(FromPyObject)]
pub struct GivenFinal {
    id: String,
    deadline: u32,
    value: u32,
}

type Array<'py> = Bound<'py, PyArray1<i64>>;

#[derive(IntoPyObject)]
pub struct Arrays<'py> {
    production_times: Array<'py>,
    transport_times: Array<'py>,
    dependencies: Array<'py>,
    dependency_offsets: Array<'py>,
    order: Array<'py>,
    finals: Array<'py>,
    deadlines: Array<'py>,
    values: Array<'py>,
}

#[pymethods]
impl Instance {
    #[staticmethod]
    fn read(py: Python<'_>, path: PathBuf) -> PyResult<Self> {
        detached(py, || toliman::Instance::read(path)).map(Self)
    }

    #[staticmethod]
    fn parse(py: Python<'_>, text: &str) -> PyResult<Self> {
        detached(py, || text.parse()).map(Self)
    }

    #[staticmethod]
    fn build(py: Python<'_>, lines: usize, objects: Vec<GivenObject>, finals: Vec<GivenFinal>) -> PyResult<Self> {
        let mut builder = toliman::Instance::builder(lines);
        for object in &objects {
            let needs: Vec<&str> = object.needs.iter().map(String::as_str).collect();
            builder.object(&object.id, object.production, object.transport, &needs);
        }
        for target in &finals {
            builder.final_object(&target.id, target.deadline, target.value);
        }
        detached(py, || builder.build()).map(Self)
    }

    #[staticmethod]
    fn generate(py: Python<'_>, ingredients: Ingredients) -> PyResult<Self> {
        detached(py, || toliman::generate(&ingredients.recipe())).map(Self)
    }

    fn text(&self) -> String {
        self.0.to_string()
    }

    fn checksum(&self) -> String {
        self.0.checksum()
    }

    fn line_count(&self) -> usize {
        self.0.line_count()
    }

    fn object_count(&self) -> usize {
        self.0.object_count()
    }

    fn final_count(&self) -> usize {
        self.0.final_count()
    }

    fn has_hash_code_layout(&self) -> bool {
        self.0.has_hash_code_layout()
    }

    fn find(&self, id: &str) -> Option<usize> {
        self.0.find(id)
    }

    fn ids(&self) -> Vec<&str> {
        (0..self.0.object_count()).map(|object| self.0.id(object)).collect()
    }

    fn arrays<'py>(&self, py: Python<'py>) -> Arrays<'py> {
        let Self(instance) = self;
        let objects = 0..instance.object_count();
        let finals = instance.finals();
        let mut dependencies = Vec::new();
        let mut offsets = vec![0];
        for object in objects.clone() {
            dependencies.extend(instance.dependencies(object).iter().map(|&need| need as i64));
            offsets.push(dependencies.len() as i64);
        }
        Arrays {
            production_times: PyArray1::from_iter(py, objects.clone().map(|object| instance.production_time(object))),
            transport_times: PyArray1::from_iter(py, objects.map(|object| instance.transport_time(object))),
            dependencies: PyArray1::from_vec(py, dependencies),
            dependency_offsets: PyArray1::from_vec(py, offsets),
            order: PyArray1::from_iter(py, instance.order().iter().map(|&object| object as i64)),
            finals: PyArray1::from_iter(py, finals.iter().map(|target| target.object as i64)),
            deadlines: PyArray1::from_iter(py, finals.iter().map(|target| target.deadline)),
            values: PyArray1::from_iter(py, finals.iter().map(|target| target.value)),
        }
    }
}
