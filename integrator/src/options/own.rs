//! Methods that a user brings. Text can be over three fields, so each is kept once for each of them.

use std::any::Any;
use std::fmt;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use poly::{Field, Parameters, Radicals, Rationals};

use super::{LogPartMethod, Options, RationalPartMethod};

type Algebraic = Radicals<Parameters>;
type RationalPartOver<K> = Arc<dyn RationalPartMethod<K> + Send + Sync + RefUnwindSafe>;
type LogPartOver<K> = Arc<dyn LogPartMethod<K> + Send + Sync + RefUnwindSafe>;

#[derive(Clone)]
struct Own {
    name: String,
    by_field: [Arc<dyn Any + Send + Sync + RefUnwindSafe>; 3],
}

impl Own {
    fn get<T: Any>(&self) -> (&str, &T) {
        let method = self.by_field.iter().find_map(|method| (&**method as &dyn Any).downcast_ref());
        (&self.name, method.expect("text is over one of the three fields"))
    }
}

impl fmt::Debug for Own {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.name.fmt(formatter)
    }
}

/// The methods that stand in for those of the strategy.
#[derive(Clone, Debug, Default)]
pub(crate) struct OwnMethods {
    rational_part: Option<Own>,
    log_part: Option<Own>,
}

impl OwnMethods {
    pub(crate) fn is_empty(&self) -> bool {
        self.rational_part.is_none() && self.log_part.is_none()
    }

    pub(crate) fn rational_part<K: Field>(&self) -> Option<(&str, &RationalPartOver<K>)> {
        self.rational_part.as_ref().map(Own::get)
    }

    pub(crate) fn log_part<K: Field>(&self) -> Option<(&str, &LogPartOver<K>)> {
        self.log_part.as_ref().map(Own::get)
    }
}

impl Options {
    /// Puts a method of your own in the place of the strategy's rational part, and enters it in
    /// [`compare`](crate::compare). Implement the trait for every `K: Field`.
    ///
    /// Like a named method, it runs on the whole input. Its answer is trusted unless [`verify`](Self::verify) is set.
    #[must_use]
    pub fn with_rational_part<M>(mut self, name: &str, method: M) -> Self
    where
        M: RationalPartMethod<Rationals> + RationalPartMethod<Parameters> + RationalPartMethod<Algebraic>,
        M: Send + Sync + RefUnwindSafe + 'static,
    {
        let method = Arc::new(method);
        let by_field = [
            Arc::new(method.clone() as RationalPartOver<Rationals>) as _,
            Arc::new(method.clone() as RationalPartOver<Parameters>) as _,
            Arc::new(method as RationalPartOver<Algebraic>) as _,
        ];
        self.own.rational_part = Some(Own { name: name.into(), by_field });
        self
    }

    /// As [`with_rational_part`](Self::with_rational_part), for the log part.
    #[must_use]
    pub fn with_log_part<M>(mut self, name: &str, method: M) -> Self
    where
        M: LogPartMethod<Rationals> + LogPartMethod<Parameters> + LogPartMethod<Algebraic>,
        M: Send + Sync + RefUnwindSafe + 'static,
    {
        let method = Arc::new(method);
        let by_field = [
            Arc::new(method.clone() as LogPartOver<Rationals>) as _,
            Arc::new(method.clone() as LogPartOver<Parameters>) as _,
            Arc::new(method as LogPartOver<Algebraic>) as _,
        ];
        self.own.log_part = Some(Own { name: name.into(), by_field });
        self
    }
}
